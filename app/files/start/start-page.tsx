import { FilePlus2, FileUp, FolderOpen, Gamepad2, GraduationCap, House, X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { EXAMPLES, type Example } from '../../../sheets/examples/index.ts';
import { STARTERS } from '../../../sheets/starters/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { chooseFiles } from '../../core/files/open-files.ts';
import { tutorialCommand } from '../../core/shell/help.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { CheckboxField } from '../../ui/fields.tsx';
import logo from '../../ui/icon.svg';
import { EVICTION_WARNING, useEviction } from '../saving/eviction.tsx';
import { servedFile } from '../saving/file-home.ts';
import { openEmptyProject, openExample } from '../saving/opening.ts';
import { useLoaded } from '../saving/use-loaded.ts';
import { Card } from './card.tsx';
import { loadProjects, ProjectCards } from './project-cards.tsx';
import './start.css';
import { setShowsAtLaunch, showsAtLaunch, START_VIEWS, type StartView } from './views.ts';

const ICONS = { Start: House, 'Your projects': FolderOpen, Examples: Gamepad2 };
const MOST_RECENT = 4;

/** This script's name has a hash of the whole build, so a new editor draws its examples anew. */
const BUILD = import.meta.url;

/** The examples show their titles until `hasBegun`, and a picture should show the game. */
function pastTitle(project: Project): Project {
  return project.variables?.hasBegun === false
    ? { ...project, variables: { ...project.variables, hasBegun: true } }
    : project;
}

function Shelf({ title, about, children }: { title: string; about: string; children: ReactNode }) {
  return (
    <section className="start-shelf" aria-label={title}>
      <h3>{title}</h3>
      <p className="muted">{about}</p>
      {children}
    </section>
  );
}

interface StartPageProps {
  view: StartView;
  onView: (view: StartView) => void;
  onClose: () => void;
}

export default function StartPage({ view, onView, onClose }: StartPageProps) {
  const { value: projects, problem, reload } = useLoaded(loadProjects);
  const mayBeEvicted = useEviction((state) => state.isPossible);
  const [atLaunch, setAtLaunch] = useState(showsAtLaunch);
  const isHome = view === 'Start';
  // The projects come first, so the rest waits for them and does not shift.
  const showsGames = view === 'Examples' || (isHome && Boolean(projects ?? problem));
  const hasProjects = (projects?.length ?? 0) > 0 || servedFile() !== undefined;
  const leaveFor = (action: () => unknown) => () => {
    onClose();
    action();
  };
  const cardsOf = (kind: string, games: readonly Example[]) =>
    games.map((game) => (
      <Card
        key={game.title}
        title={game.title}
        detail={game.description}
        picture={{ key: `${kind} ${game.title}`, version: BUILD, load: () => game.load().then(pastTitle) }}
        onOpen={leaveFor(() => openExample(game))}
      />
    ));

  const own = (view === 'Your projects' || (isHome && hasProjects)) && (
    <Shelf
      title={isHome ? 'Recent projects' : 'Your projects'}
      about={`${mayBeEvicted ? EVICTION_WARNING : 'They are kept in this browser.'} Download one to back it up or to share it.`}
    >
      <ProjectCards
        projects={projects?.slice(0, isHome ? MOST_RECENT : undefined) ?? []}
        reload={reload}
        leaveFor={leaveFor}
      />
      {projects && !hasProjects && (
        <EmptyState title="No projects yet">
          Change the example and it is listed here, or start one of your own.
        </EmptyState>
      )}
      {problem && <EmptyState title="Projects cannot be listed">{problem}</EmptyState>}
    </Shelf>
  );
  return (
    <Tabs.Root
      className="start-page"
      orientation="vertical"
      value={String(START_VIEWS.indexOf(view))}
      onValueChange={(place) => onView(START_VIEWS[Number(place)] ?? view)}
    >
      <div className="start-side">
        <p className="start-brand">
          <img src={logo} alt="" width={24} height={24} /> Playsheet
        </p>
        <Tabs.List aria-label="Parts of the start page">
          {START_VIEWS.map((each, place) => {
            const Icon = ICONS[each];
            return (
              <Tabs.Trigger key={each} className="menu-item" value={String(place)}>
                <Icon aria-hidden /> {each}
              </Tabs.Trigger>
            );
          })}
        </Tabs.List>
        <Button icon={FilePlus2} variant="primary" onClick={leaveFor(openEmptyProject)}>
          New empty project
        </Button>
        <Button icon={FileUp} onClick={leaveFor(chooseFiles)}>
          Open a file
        </Button>
        <Button icon={GraduationCap} onClick={leaveFor(tutorialCommand.run)}>
          {tutorialCommand.label}
        </Button>
        <CheckboxField
          label="Show this page first"
          showLabel
          value={atLaunch}
          onCommit={(isOn) => {
            setAtLaunch(isOn);
            setShowsAtLaunch(isOn);
          }}
        />
      </div>
      <Tabs.Content key={view} className="start-main" value={String(START_VIEWS.indexOf(view))}>
        {own}
        {showsGames && (
          <Shelf title="Starters" about="A few events with comments, to build a game of your own on.">
            <ul className="start-cards">{cardsOf('starter', STARTERS)}</ul>
          </Shelf>
        )}
        {showsGames && (
          <Shelf title="Examples" about="Each opens as a project of your own, to play and to change.">
            <ul className="start-cards">{cardsOf('example', EXAMPLES)}</ul>
          </Shelf>
        )}
      </Tabs.Content>
      <IconButton icon={X} label="Close" className="dialog-close" onClick={onClose} />
    </Tabs.Root>
  );
}
