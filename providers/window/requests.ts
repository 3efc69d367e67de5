/** What a game asks of the window once, and so never again in a replay. */
import { action, defineChannel, Fault, input, isObject } from '../../engine/index.ts';

const LONGEST_LINK = 2000;
/** A host with no name and password before it, since those can disguise where a link leads. */
const WEB_ADDRESS = /^https?:\/\/[^\s/?#\\@]+([/?#].*)?$/i;

/**
 * What a host passes to `game.connect` as `window`. `mount` does it for a browser.
 *
 * @example
 * game.connect({ window: { openLink: (url) => console.log(url) } });
 */
export interface WindowServices {
  openLink?(url: string): void;
  vibrate?(seconds: number, strength: number): void;
}

function isServices(options: unknown): options is WindowServices {
  return isObject(options);
}

export const requests = defineChannel({
  id: 'window',
  open: ({ options }) => ({
    send(request) {
      if (!isServices(options) || !isObject(request)) return;
      const { url, seconds, strength } = request;
      if (typeof url === 'string') options.openLink?.(url);
      else options.vibrate?.(Number(seconds), Number(strength));
    },
  }),
});

function webAddress(text: string): string {
  const address = text.trim();
  if (address.length <= LONGEST_LINK && WEB_ADDRESS.test(address)) return address;
  throw new Fault(`A link must be a web address such as 'https://example.com', not '${address.slice(0, 80)}'.`);
}

export const requestInstructions = [
  action({
    id: 'openLink',
    title: 'Open a link',
    help: 'Opens an http or https address in a new tab. Browsers allow it only just after a click or a key.',
    sentence: 'Open the link {address}',
    icon: 'external-link',
    inputs: [input.text('address', { example: "'https://example.com'", normalize: webAddress })],
    run: (game, address) => game.send(requests, { url: webAddress(address) }),
  }),
  action({
    id: 'vibrate',
    title: 'Vibrate',
    help: 'Shakes the phone and the gamepads, where they can. Only gamepads have a strength. 0 seconds stops it.',
    sentence: 'Vibrate[ for {seconds}][ at strength {strength}]',
    icon: 'vibrate',
    inputs: [
      input.number('seconds', { default: 0.2, unit: 's', min: 0, max: 5 }),
      input.number('strength', { default: 1, min: 0, max: 1 }),
    ],
    run: (game, seconds, strength) => game.send(requests, { seconds, strength }),
  }),
];
