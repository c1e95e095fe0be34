// The remote plugin's entry. It keeps to old syntax, so that an old Node can say that it is too old.
if (Number(process.versions.node.split(".")[0]) < 20 && require.main === module) {
  process.stderr.write(`Node ${process.versions.node} is too old\n`);
  process.exit(20);
}

const host = () => require("../../../dist/host.js");

if (require.main === module) host().runAsJob(process.argv[2]);
else module.exports = (plugin) => host().register(plugin);
