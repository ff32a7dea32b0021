// Makes Node print the size of its main thread's young generation when it exits.
const { getHeapSpaceStatistics } = require('node:v8');

process.on('exit', () => {
  const { space_size } = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  process.stderr.write(String(space_size));
});
