import { createServer } from "node:http";
import { createIPX, createIPXNodeHandler, ipxFSStorage } from "ipx";

const [port, dir] = process.argv.slice(2);
const handler = createIPXNodeHandler(createIPX({ storage: ipxFSStorage({ dir }) }));

createServer(handler).listen(port, "127.0.0.1", () => console.log("Ready"));
