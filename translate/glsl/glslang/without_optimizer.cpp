/* GlslangToSpv refers to SPIRV-Tools for options that we never set. Defining its four references here keeps that
 * library, which is larger than all the rest, out of the module. */
#include <iosfwd>
#include <vector>

namespace spv
{
class SpvBuildLogger;
}

namespace glslang
{

class TIntermediate;
struct SpvOptions;
using Words = std::vector<unsigned>;

void SpirvToolsTransform(const TIntermediate &, Words &, spv::SpvBuildLogger *, const SpvOptions *)
{
}

void SpirvToolsStripDebugInfo(const TIntermediate &, Words &, spv::SpvBuildLogger *)
{
}

void SpirvToolsValidate(const TIntermediate &, Words &, spv::SpvBuildLogger *, bool)
{
}

void SpirvToolsDisassemble(std::ostream &, const Words &)
{
}

} // namespace glslang
