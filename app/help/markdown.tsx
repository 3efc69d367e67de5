/** The manual's Markdown as React elements. No HTML is passed through. */
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createContext, Fragment, use, type ReactNode } from 'react';
import { showHelp } from '../core/shell/help.tsx';
import { addressOfLink, chapterAt, pictureAt, type Chapter } from './manual.ts';
import { ControlName, Step } from './steps.tsx';

const Within = createContext<{ chapter: Chapter; isTutorial: boolean } | undefined>(undefined);

/** The lexer's type leaves room for extensions, of which there are none here. */
const isOwn = (token: Token): token is MarkedToken => token.type !== 'html' && token.type !== 'space';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }));

/** The lexer gives text that is ready for HTML. */
const unescaped = (text: string) =>
  text.replaceAll(/&(\w+|#39);/g, (whole, name: string) => ENTITIES.get(name) ?? whole);

export function ManualLink({ address, children }: { address: string; children: ReactNode }) {
  return (
    <a
      href={`#${address}`}
      onClick={(event) => {
        event.preventDefault();
        showHelp({ address });
      }}
    >
      {children}
    </a>
  );
}

function Link({ token: { href, tokens } }: { token: Tokens.Link }) {
  const page = use(Within)?.chapter.page;
  const content = render(tokens);
  if (href.startsWith('https://'))
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {content}
      </a>
    );
  const address = page && addressOfLink(page, href);
  // A link to a file of the source is only its words here.
  return address && chapterAt(address) ? <ManualLink address={address}>{content}</ManualLink> : content;
}

function Picture({ token: { href, text } }: { token: Tokens.Image }) {
  const page = use(Within)?.chapter.page;
  const source = page && pictureAt(page, href);
  return source && <img src={source} alt={unescaped(text)} />;
}

/** A panel has no room for columns, so each row is a block whose later cells are headed by their columns' names. */
function Table({ token: { header, rows } }: { token: Tokens.Table }) {
  return (
    <dl>
      {rows.map(([first, ...rest], place) => (
        <div key={place}>
          <dt>{render(first?.tokens)}</dt>
          {rest.map(
            ({ text, tokens }, column) =>
              text !== '' && (
                <dd key={column}>
                  {rest.length > 1 && header[column + 1]?.text && (
                    <span className="muted">{render(header[column + 1]?.tokens)}: </span>
                  )}
                  {render(tokens)}
                </dd>
              ),
          )}
        </div>
      ))}
    </dl>
  );
}

function List({ token: { ordered, start, items } }: { token: Tokens.List }) {
  const within = use(Within);
  const first = Number(start) || 1;
  const rows = items.map(({ tokens }, place) =>
    ordered && within?.isTutorial ? (
      <Step key={place} anchor={within.chapter.anchor} number={first + place}>
        {render(tokens)}
      </Step>
    ) : (
      <li key={place}>{render(tokens)}</li>
    ),
  );
  return ordered ? <ol start={first}>{rows}</ol> : <ul>{rows}</ul>;
}

function Strong({ token: { text, tokens } }: { token: Tokens.Strong }) {
  return use(Within)?.isTutorial ? <ControlName name={text} /> : <strong>{render(tokens)}</strong>;
}

function renderToken(token: MarkedToken): ReactNode {
  if (token.type === 'paragraph') return <p>{render(token.tokens)}</p>;
  if (token.type === 'text') return 'tokens' in token && token.tokens ? render(token.tokens) : unescaped(token.text);
  if (token.type === 'escape') return unescaped(token.text);
  if (token.type === 'codespan') return <code>{unescaped(token.text)}</code>;
  if (token.type === 'code') return <pre>{token.text}</pre>;
  if (token.type === 'em') return <em>{render(token.tokens)}</em>;
  if (token.type === 'strong') return <Strong token={token} />;
  if (token.type === 'blockquote') return <blockquote>{render(token.tokens)}</blockquote>;
  if (token.type === 'link') return <Link token={token} />;
  if (token.type === 'image') return <Picture token={token} />;
  if (token.type === 'table') return <Table token={token} />;
  if (token.type === 'list') return <List token={token} />;
  return token.type === 'br' ? <br /> : token.type === 'hr' ? <hr /> : token.raw;
}

function render(tokens: readonly Token[] = []): ReactNode {
  return tokens.filter(isOwn).map((token, place) => <Fragment key={place}>{renderToken(token)}</Fragment>);
}

export function ChapterText({ chapter, isTutorial = false }: { chapter: Chapter; isTutorial?: boolean }) {
  return <Within value={{ chapter, isTutorial }}>{render(Lexer.lex(chapter.text))}</Within>;
}

/** The pages that a chapter's tables link to, under the first heading of each table. */
export function ChapterAsContents({ chapter }: { chapter: Chapter }) {
  const tables = Lexer.lex(chapter.text)
    .filter(isOwn)
    .filter((token) => token.type === 'table');
  return (
    <Within value={{ chapter, isTutorial: false }}>
      {tables.map((table, place) => (
        <section key={place}>
          <h3>{render(table.header[0]?.tokens)}</h3>
          <Table token={table} />
        </section>
      ))}
    </Within>
  );
}
