import { Command } from 'commander';
import { checkProject } from '../index.ts';
import { linesOf } from '../sheets/blocks.ts';
import { isError, ReadError, type Diagnostic, type LocatedDiagnostic } from '../sheets/diagnostic.ts';
import { parseExpression, parseLine, parseSignature } from '../sheets/lines/parse.ts';
import { locate } from '../sheets/locate.ts';
import { toPointer } from '../sheets/pointer.ts';
import type { Sheet } from '../sheets/project.ts';
import { parseDocument } from '../sheets/read.ts';
import { EXIT, type ExitStatus } from './failure.ts';
import { readBytes } from './files.ts';
import { describeDiagnostics, forEachFile, printMessage, printResult } from './report.ts';

function syntaxErrorsOf({ events = [] }: Sheet): Diagnostic[] {
  const lines = events.flatMap((block, index) => [...linesOf(block, ['events', index])]);
  return lines.flatMap(({ text, role, path }): Diagnostic[] => {
    if (text.trimStart().startsWith('//')) return [];
    const parse = role === 'action' ? parseLine : role === 'signature' ? parseSignature : parseExpression;
    const parsed = parse(text);
    return parsed.ok ? [] : [{ severity: 'error', message: parsed.message, path: toPointer(path), span: parsed.span }];
  });
}

function diagnosticsOf(file: string): readonly LocatedDiagnostic[] {
  try {
    const document = parseDocument(readBytes(file));
    if (document.kind === 'project') return locate(document.text, checkProject(document.project));
    printMessage(`${file} is one sheet, so its names cannot be checked: only its shape and syntax are.`);
    return locate(document.text, syntaxErrorsOf(document.sheet));
  } catch (error) {
    if (error instanceof ReadError) return error.diagnostics;
    throw error;
  }
}

function checkFile(file: string): ExitStatus {
  const diagnostics = diagnosticsOf(file);
  if (diagnostics.length > 0) printResult(describeDiagnostics(file, diagnostics));
  return diagnostics.some(isError) ? EXIT.projectFault : EXIT.fine;
}

export const checkCommand = new Command('check')
  .description('list errors and warnings as file:line:column: severity: message')
  .argument('<FILE...>')
  .action((files: string[]) => {
    process.exitCode = forEachFile(files, checkFile);
  });
