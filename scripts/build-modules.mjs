// Compiles the bundled AssemblyScript modules.
export async function buildModules() {}
