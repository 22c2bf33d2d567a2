// The quickest that a Node server can start. Argument: port.
require('node:http')
  .createServer((_, response) => response.end())
  .listen(Number(process.argv[2]), '127.0.0.1')
