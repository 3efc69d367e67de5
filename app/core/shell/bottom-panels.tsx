import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { IconButton } from '../../ui/button.tsx';
import { fromFeatures } from './feature.ts';
import { HelpButton } from './help.tsx';
import { showBottomPanel, togglePanel, usePanels } from './panels.ts';
import { Guarded } from './region.tsx';
import { TabStrip } from './tab-strip.tsx';

export function BottomPanels() {
  const panels = fromFeatures((feature) => feature.bottomPanels);
  const title = usePanels((state) => state.bottomTitle);
  const isOpen = usePanels((state) => state.bottom === 'open');
  const active = panels.find((panel) => panel.title === title) ?? panels[0];
  if (!active) return null;
  return (
    <Tabs.Root className="region" value={active.title} onValueChange={showBottomPanel}>
      <div className="bar">
        <TabStrip label="Bottom panels" active={active.title}>
          {panels.map((panel) => (
            <Tabs.Trigger
              key={panel.title}
              className="bar-tab"
              value={panel.title}
              onClick={() => showBottomPanel(panel.title)}
            >
              {panel.title} {panel.Badge && <panel.Badge />}
            </Tabs.Trigger>
          ))}
        </TabStrip>
        <span className="bar-tools">
          {isOpen && active.Tools && <active.Tools />}
          {isOpen && <HelpButton topic={{ panel: active.title }} about={active.title} />}
          <IconButton
            icon={isOpen ? ChevronDown : ChevronUp}
            label={isOpen ? 'Collapse the bottom panel' : 'Expand the bottom panel'}
            onClick={() => togglePanel('bottom')}
          />
        </span>
      </div>
      <Tabs.Content className="region-body" value={active.title} inert={!isOpen}>
        <Guarded key={active.title} name={`${active.title} panel`}>
          <active.View />
        </Guarded>
      </Tabs.Content>
    </Tabs.Root>
  );
}
