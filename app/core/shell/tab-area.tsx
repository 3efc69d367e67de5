import { PanelsTopLeft, X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { flushSync } from 'react-dom';
import { useDocument } from '../document/store.ts';
import { openTab, switchTabView, useView } from '../document/view.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { FeatureNotes } from './feature-notes.tsx';
import { fromFeatures, type TabView } from './feature.ts';
import { HelpButton, topicOfPanel } from './help.tsx';
import { Guarded } from './region.tsx';
import { TabStrip } from './tab-strip.tsx';
import { closeTab, useTabs, type Tab } from './tabs.ts';
import { LoadingView } from './loading-view.tsx';

const MIDDLE_BUTTON = 1;

export function viewsOf(tab: Tab): TabView[] {
  return fromFeatures((feature) => feature.tabViews).filter(({ section }) => section === tab.kind.section);
}

/** A tab's value becomes part of an id, which may hold no space. */
const valueOf = (tab: Tab) => encodeURIComponent(tab.pointer.replace(/\p{Surrogate}/gu, '?'));

function TabButton({ tab }: { tab: Tab }) {
  return (
    <Tabs.Trigger
      className="bar-tab"
      value={valueOf(tab)}
      aria-label={`${tab.name} ${tab.kind.noun}`}
      aria-keyshortcuts="Delete"
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && closeTab(tab.pointer)}
      onKeyDown={(event) => {
        if (event.key !== 'Delete') return;
        event.preventDefault();
        const list = event.currentTarget.parentElement;
        flushSync(() => closeTab(tab.pointer));
        list?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
      }}
    >
      <tab.kind.icon aria-hidden />
      <span className="truncated">{tab.name}</span>
      {/* For the pointer alone, since a tab may hold no control. The keyboard has Delete. */}
      <span
        className="bar-tab-close"
        aria-hidden
        title="Close"
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => closeTab(tab.pointer)}
      >
        <X />
      </span>
    </Tabs.Trigger>
  );
}

export function TabArea() {
  const { open, active } = useTabs();
  const opening = useDocument((state) => state.opening);
  const chosenLabel = useView((view) => active && view.tabViews.get(active.pointer));
  if (!active) {
    return (
      <EmptyState icon={PanelsTopLeft} title="Nothing is open">
        Choose a sheet or a scene on the left, or add one with its + button.
      </EmptyState>
    );
  }
  const views = viewsOf(active);
  const view = views.find(({ label }) => label === chosenLabel) ?? views[0];
  return (
    <Tabs.Root
      className="region"
      value={valueOf(active)}
      onValueChange={(value) => openTab(open.find((tab) => valueOf(tab) === value)?.pointer ?? active.pointer)}
    >
      <div className="bar">
        <TabStrip label="Open tabs" active={active.pointer}>
          {open.map((tab) => (
            <TabButton key={tab.pointer} tab={tab} />
          ))}
        </TabStrip>
        <FeatureNotes kind="tabTools" pointer={active.pointer} />
        {view && views.length > 1 && (
          <Segmented
            label="View"
            value={view.label}
            options={views.map(({ label }) => ({ value: label, label }))}
            onChange={(label) => switchTabView(active.pointer, label)}
          />
        )}
        <HelpButton topic={topicOfPanel('tab')} about="this tab" />
      </div>
      <Tabs.Content className="region-body tab-body" value={valueOf(active)} tabIndex={-1}>
        <Guarded key={`${opening} ${active.pointer} ${view?.label}`} name={`${active.kind.noun} editor`}>
          <LoadingView tab={active.pointer}>
            {view && <view.View name={active.name} pointer={active.pointer} />}
          </LoadingView>
        </Guarded>
      </Tabs.Content>
    </Tabs.Root>
  );
}
