import { ArrowLeft, GraduationCap, List, Search, X } from 'lucide-react';
import { memo, useDeferredValue, useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';
import { titleFrom } from '../../sheets/title.ts';
import { search } from '../core/commands/search.ts';
import { getChecked } from '../core/document/checked.ts';
import { LAST_READ, showHelp, tutorialCommand, useHelp, type HelpTopic } from '../core/shell/help.tsx';
import { hidePanel } from '../core/shell/panels.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { preferences } from '../ui/preferences.ts';
import { BehaviorCard, InstructionCard } from './cards.tsx';
import './help.css';
import { chapterAt, titleOfPage, type Chapter } from './manual.ts';
import { ChapterAsContents, ChapterText, ManualLink } from './markdown.tsx';
import { CONTENTS, REFERENCE } from './places.ts';
import { searchManual } from './search-manual.ts';
import { answerFor, chapterOfDeclaration, chapterOfPanel, type Answer } from './topics.ts';

/** One thing that was read, and how far down. */
interface Visit {
  readonly answer: Answer;
  scrollTop?: number;
}

const MOST_VISITS = 50;
const MOST_DECLARATIONS_FOUND = 4;

/** It outlives the panel, so that help opens again where it was closed. */
const useTrail = create<{ visits: readonly Visit[]; query: string }>(() => ({ visits: [], query: '' }));

function visit(answer: Answer): void {
  useTrail.setState(({ visits }) => ({ visits: [...visits.slice(-MOST_VISITS), { answer }], query: '' }));
}

function follow({ topic }: { topic: HelpTopic }): void {
  visit(answerFor(getChecked(), topic));
}

follow(useHelp.getState());
useHelp.subscribe(follow);

/** The reference is too long to show whole, so it shows one provider at a time. */
function chaptersShownWith(chapter: Chapter): readonly Chapter[] {
  const { chapters, name } = chapter.page;
  if (name !== REFERENCE) return chapters;
  const start = chapters.findLastIndex(({ depth }, place) => depth <= 2 && place <= chapters.indexOf(chapter));
  const end = chapters.findIndex(({ depth }, place) => depth <= 2 && place > start);
  return chapters.slice(start, end < 0 ? undefined : end);
}

const Chapters = memo(function Chapters({ chapter }: { chapter: Chapter }) {
  const { page } = chapter;
  const shown = chaptersShownWith(chapter);
  const isTutorial = page === chapterOfPanel('tutorial')?.page;
  return (
    <article aria-label={titleOfPage(page)}>
      {shown.map((each) => {
        const Heading = each.depth === 1 ? 'h2' : each.depth === 2 ? 'h3' : 'h4';
        return (
          <section key={each.anchor} data-asked={(each === chapter && each.depth > 1) || undefined}>
            <Heading>{each.title}</Heading>
            <ChapterText chapter={each} isTutorial={isTutorial} />
          </section>
        );
      })}
      {shown.length < page.chapters.length && (
        <nav className="help-parts" aria-label={`Parts of the ${titleOfPage(page).toLowerCase()}`}>
          {page.chapters
            .filter(({ depth }) => depth === 2)
            .map(({ address, title }) => (
              <ManualLink key={address} address={address}>
                {title}
              </ManualLink>
            ))}
        </nav>
      )}
    </article>
  );
});

function Contents() {
  const contents = chapterAt(CONTENTS);
  return (
    <article aria-label="Contents">
      <h2>The manual</h2>
      <Button variant="primary" icon={GraduationCap} onClick={tutorialCommand.run}>
        {tutorialCommand.label}
      </Button>
      {contents && <ChapterAsContents chapter={contents} />}
    </article>
  );
}

function Reading({ shown }: { shown: Visit }) {
  const { chapter, instructions = [], behavior } = shown.answer;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    const asked = element?.querySelector<HTMLElement>('[data-asked]');
    element?.scrollTo(0, shown.scrollTop ?? asked?.offsetTop ?? 0);
    preferences.setItem(LAST_READ, chapter?.address ?? '');
  }, [shown, chapter]);
  return (
    <div className="help-reading">
      {(behavior || instructions.length > 0) && (
        <div className="help-cards help-text" role="group" aria-label="What you asked about">
          {behavior && <BehaviorCard behavior={behavior} />}
          {instructions.map((instruction, place) => (
            <InstructionCard key={place} instruction={instruction} />
          ))}
        </div>
      )}
      <div
        ref={scroller}
        className="region-body help-text"
        onScroll={({ currentTarget: { scrollTop } }) => Object.assign(shown, { scrollTop })}
      >
        {/* The README is for those who install the editor, so it stands in as the contents. */}
        {chapter && chapter.page !== chapterAt(CONTENTS)?.page ? <Chapters chapter={chapter} /> : <Contents />}
      </div>
    </div>
  );
}

const Results = memo(function Results({ query }: { query: string }) {
  const { vocabulary } = getChecked();
  const hits = searchManual(query);
  const declared = vocabulary.providers.flatMap(({ behaviors = [], instructions = [] }) => [
    ...behaviors,
    ...instructions,
  ]);
  const declarations = search(declared, query, ({ title, id }) => ({ title, keywords: [id] })).slice(
    0,
    MOST_DECLARATIONS_FOUND,
  );
  return (
    <div className="region-body help-results" role="group" aria-label="Results">
      {declarations.map((declaration, place) => {
        const asked = 'role' in declaration ? { instructions: [declaration] } : { behavior: declaration };
        const open = () =>
          visit({ ...asked, chapter: chapterOfDeclaration(vocabulary.providerOf(declaration), declaration) });
        return (
          <button key={place} type="button" onClick={open}>
            <b>{declaration.title}</b> <small>{'role' in declaration ? titleFrom(declaration.role) : 'Behavior'}</small>
            <p>{declaration.help}</p>
          </button>
        );
      })}
      {hits.map(({ chapter, excerpt: [before, word, after] }) => (
        <button key={chapter.address} type="button" onClick={() => showHelp({ address: chapter.address })}>
          <b>{chapter.title}</b> {chapter.depth > 1 && <small>{titleOfPage(chapter.page)}</small>}
          <p>
            {before}
            {word && <mark>{word}</mark>}
            {after}
          </p>
        </button>
      ))}
      {hits.length + declarations.length === 0 && (
        <p className="muted" role="status">
          The manual does not have “{query}”. Try fewer or other words.
        </p>
      )}
    </div>
  );
});

export default function HelpView() {
  const { visits, query } = useTrail();
  const sought = useDeferredValue(query.trim());
  const shown = visits.at(-1);
  const goBack = () => useTrail.setState(query === '' ? { visits: visits.slice(0, -1) } : { query: '' });
  return (
    <>
      <div className="bar help-bar">
        <IconButton icon={ArrowLeft} label="Back" disabled={visits.length < 2 && query === ''} onClick={goBack} />
        <IconButton icon={List} label="Contents" onClick={() => showHelp({ address: '' })} />
        <div className="input field-box">
          <Search aria-hidden />
          <input
            type="search"
            aria-label="Search the manual"
            placeholder="Search"
            data-main-focus
            value={query}
            onChange={(event) => useTrail.setState({ query: event.target.value })}
          />
        </div>
        <IconButton icon={X} label="Close the help" onClick={() => hidePanel('help')} />
      </div>
      {sought !== '' && query !== '' ? <Results query={sought} /> : shown && <Reading shown={shown} />}
    </>
  );
}
