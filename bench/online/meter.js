// Loaded into a server before its own code, so that the benchmark can ask what it has used.
process.on('message', (wantsMemory) => {
  if (wantsMemory) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  process.send({ seconds: (user + system) / 1e6, rss, heapUsed });
});
