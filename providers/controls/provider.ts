import { defineProvider } from '../../engine/index.ts';
import { actionMap } from './bindings.ts';
import { checkActions } from './check.ts';
import { keyPrints, learnKeyPrints } from './labels.ts';
import { isOnControl, mouseGrip, touchButton, touchStick } from './on-screen.ts';
import { questions } from './questions.ts';
import { inputActionsSection, inputSetsSection } from './section.ts';
import { senseActions } from './sense.ts';
import { setupInstructions } from './setup.ts';
import { modes, players } from './state.ts';
import * as triggers from './triggers.ts';

const { actionPressed, actionReleased, deviceChanged, padConnected, padDisconnected, rebound } = triggers;

export const controls = defineProvider({
  id: 'controls',
  title: 'Controls',
  help: 'Named actions such as "jump", for keys, the mouse, gamepads and touch alike.',
  icon: 'gamepad-2',
  instructions: [
    actionPressed,
    actionReleased,
    deviceChanged,
    padConnected,
    padDisconnected,
    rebound,
    ...questions,
    ...setupInstructions,
  ],
  behaviors: [touchStick, touchButton],
  state: [players, modes, mouseGrip, actionMap, keyPrints],
  sections: [inputActionsSection, inputSetsSection],
  check: checkActions,
  claimsTouch: isOnControl,
  sense(game) {
    learnKeyPrints(game);
    senseActions(game);
  },
});
