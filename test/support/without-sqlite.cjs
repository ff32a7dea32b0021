// Makes Node behave as on a platform for which libsql has no build.
const Module = require('node:module');

const load = Module._load;
Module._load = (request, ...rest) =>
  load(request.startsWith('@libsql/') ? '@libsql/no-such-platform' : request, ...rest);
