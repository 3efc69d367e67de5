// The least that a server could do: it passes each message, unread, to the sender's subscribers.
import { WebSocketServer } from 'ws';

const [players, subscribers] = process.argv.slice(2).map(Number);
const sockets = [];
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () =>
  console.log(`ws://127.0.0.1:${server.address().port}`),
);
server.on('connection', (socket, { url }) => {
  const player = Number(url.slice(1));
  sockets[player] = socket;
  socket.on('message', (data) => {
    for (let step = 1; step <= subscribers; step++) sockets[(player + step) % players]?.send(data);
  });
});
process.on('disconnect', () => process.exit());
