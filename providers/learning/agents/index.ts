/** Brains and agents: their part of the `learning` provider. */
import type { Provider } from '../../../engine/index.ts';
import { collision } from '../../collision/service.ts';
import { controls } from '../../controls/service.ts';
import { agentBehavior, control } from './behavior.ts';
import { brainLines } from './brain-lines.ts';
import { checkBrains } from './check.ts';
import { agentLines } from './lines.ts';
import { drawAgents } from './overlay.ts';
import { brainsSection } from './section.ts';
import { senses } from './senses.ts';
import { agents, minds, wirings } from './state.ts';
import { closeLeftScene, startEpisodes, takeDecisions } from './tick.ts';

export const agentParts = {
  needs: [collision, controls],
  sections: [brainsSection],
  behaviors: [agentBehavior],
  instructions: [...agentLines, ...senses, ...brainLines],
  state: [agents, minds, wirings],
  haloButtons: [
    {
      title: 'Take the controls, or hand them back',
      icon: 'gamepad-2',
      behavior: agentBehavior,
      run: (_, node) => control.set(node, control.get(node) === 'brain' ? 'person' : 'brain'),
    },
  ],
  sense: startEpisodes,
  decide: takeDecisions,
  betweenTicks: closeLeftScene,
  overlay: drawAgents,
  check: checkBrains,
} satisfies Partial<Provider>;
