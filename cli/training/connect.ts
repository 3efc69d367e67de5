/** The game's end of Godot RL Agents' protocol: each message is a 4-byte little-endian length, and then JSON. */
import { once } from 'node:events';
import { connect } from 'node:net';
import { LearningError } from '../../providers/learning/learners/options.ts';
import type { Remote } from '../../providers/learning/training/remote.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { causeOf, codeOf, EXIT, Failure } from '../failure.ts';
import { onOneLine, printMessage } from '../report.ts';

const HOST = '127.0.0.1';
const HEAD = 4;
const LONGEST_MESSAGE = 64 * 1024 * 1024;

/** The messages in a stream of bytes, however that is cut up. Throws a `LearningError` at one that is not sound. */
export async function* messagesIn(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator {
  let pending = Buffer.alloc(0);
  for await (const chunk of chunks) {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEAD) {
      const length = pending.readUInt32LE();
      if (length > LONGEST_MESSAGE) throw new LearningError("What it sent is not Godot RL Agents' protocol.");
      if (pending.length < HEAD + length) break;
      const text = pending.toString('utf8', HEAD, HEAD + length);
      pending = pending.subarray(HEAD + length);
      yield parse(text);
    }
  }
  if (pending.length > 0) throw new LearningError('The trainer hung up in the middle of a message.');
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new LearningError('The trainer sent a message that is not JSON.');
  }
}

export function framed(message: object): Buffer {
  const bytes = Buffer.from(`    ${JSON.stringify(message)}`);
  bytes.writeUInt32LE(bytes.length - HEAD);
  return bytes;
}

/** Answers the trainer until it closes. `answered` is called after each message. */
export async function serveTrainer(remote: Remote, port: number, answered: () => void): Promise<void> {
  const address = `${HOST}:${port}`;
  const socket = connect({ host: HOST, port, noDelay: true });
  try {
    await once(socket, 'connect');
  } catch (error) {
    const cause = codeOf(error) === 'ECONNREFUSED' ? 'nothing listens there. Start the trainer first' : causeOf(error);
    throw new Failure(EXIT.wrongUsage, `Cannot reach a trainer at ${address}: ${cause}.`);
  }
  printMessage(`Connected to the trainer at ${address}.`);
  try {
    for await (const message of messagesIn(socket)) {
      if (isObject(message) && message.type === 'close') break;
      const answer = remote.answer(message);
      if (answer) socket.write(framed(answer));
      answered();
    }
  } catch (error) {
    if (error instanceof LearningError) throw new Failure(EXIT.projectFault, onOneLine(`${address}: ${error.message}`));
    // A trainer that is stopped simply hangs up.
    if (!['ECONNRESET', 'EPIPE'].includes(codeOf(error) ?? '')) throw error;
  } finally {
    socket.destroy();
    remote.dispose();
  }
  printMessage('The trainer has finished.');
}
