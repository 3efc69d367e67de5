// What this program lets its sheets do. In a file of its own, it can be given to the editor with --provider.
import { action, defineProvider, input } from 'playsheet';

/** The program puts its link here. */
export const office = { fleet: undefined };

const radio = action({
  id: 'radio',
  sentence: '{target} radios {message}',
  inputs: [input.target(), input.text('message')],
  run(game, node, message) {
    const lorry = office.fleet?.objectOf(node);
    if (lorry) console.log(`${lorry.driver}, at ${lorry.km} km: ${message}`);
    else game.print(message);
  },
});

export const depot = defineProvider({ id: 'depot', instructions: [radio] });
