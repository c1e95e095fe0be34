// The compiler takes a transform in a subfolder of asconfig.json for a package name, and does not find it.
export { default } from "./sdk/transform.mjs";
