import type { Behavior, Provider, Sketch, Stage } from '../../../engine/index.ts';
import { backgroundOf, compose, outlineOf, type Painter, type Size, type View } from '../../../engine/internal.ts';
import { screenOf } from '../../../sheets/project.ts';
import { clamp } from '../../ui/clamp.ts';
import { visibleBox } from './camera.ts';
import { behaviorsOf, drawingOf, settingOf } from './drawing.ts';
import type { Guide } from './guides.ts';
import { isInside, type Box, type Placed, type SceneFigure } from './layout.ts';
import type { SceneSelection } from './state.ts';

// These lie on the scene's own background, whatever the theme, so each shows on both light and dark.
const COLORS = {
  grid: 'rgb(128 136 156 / 14%)',
  faint: 'rgb(128 136 156 / 55%)',
  selection: '#818cf8',
  selectionFill: 'rgb(129 140 248 / 16%)',
  guide: '#f59e0b',
  faintGuide: 'rgb(245 158 11 / 55%)',
  label: '#ffffff',
  labelGround: 'rgb(15 18 26 / 62%)',
};
const HIDDEN_OPACITY = 0.25;
/** In CSS pixels. */
const LABEL = { size: 10.5, letterWidth: 6.2, height: 14, gap: 6, leastNodeSize: 6 };
const LEAST_GRID_GAP = 12;
/** More labels than this could not be read, and more outlines would be slow. */
const MOST_MARKS = 200;

export interface Picture extends SceneSelection {
  view: View;
  stage: Size;
  /** Left out to hide the grid. */
  gridSize?: number;
  showsLabels: boolean;
  behaviors: ReadonlyMap<string, Behavior>;
  providers: readonly Provider[];
  guides: readonly Guide[];
  selectionBox?: Box;
}

type NodePicture = Pick<Picture, 'project' | 'scene' | 'layout' | 'view' | 'behaviors' | 'providers'>;

function cornersOf({ left, top, right, bottom }: Box) {
  return outlineOf({
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    angle: 0,
    width: right - left,
    height: bottom - top,
  });
}

function drawGrid(sketch: Sketch, { left, top, right, bottom }: Box, size: number, pixel: number): void {
  const gap = size * 2 ** Math.max(0, Math.ceil(Math.log2((LEAST_GRID_GAP * pixel) / size)));
  for (let x = Math.ceil(left / gap) * gap; x < right; x += gap) sketch.box(x, top, pixel, bottom - top, COLORS.grid);
  for (let y = Math.ceil(top / gap) * gap; y < bottom; y += gap) sketch.box(left, y, right - left, pixel, COLORS.grid);
}

/** On the node if that is large enough, and else beneath it. */
function drawLabel(sketch: Sketch, { node, figure }: Placed, pixel: number): void {
  const text = node.name ?? node.type ?? '';
  const width = (text.length * LABEL.letterWidth + 6) * pixel;
  const height = LABEL.height * pixel;
  const corners = outlineOf(figure);
  const [across, down] = [
    Math.max(...corners.map(({ x }) => x)) - figure.x,
    Math.max(...corners.map(({ y }) => y)) - figure.y,
  ];
  const hasRoom = width <= 2 * Math.max(across, down) && height <= 2 * down;
  const y = hasRoom ? figure.y : figure.y + down + height / 2 + LABEL.gap * pixel;
  sketch.box(figure.x - width / 2, y - height / 2, width, height, COLORS.labelGround);
  sketch.text(text, { x: figure.x, y }, COLORS.label, LABEL.size * pixel);
}

function drawMarks(
  sketch: Sketch,
  { layout, selected, showsLabels, selectionBox }: Picture,
  visible: Box,
  pixel: number,
): void {
  const bare = layout.nodes.filter(
    ({ figure }) => figure.image === '' && figure.text === '' && isInside(figure, visible),
  );
  const unseen = bare.filter(
    ({ figure }) => figure.shape === 'none' || /^(#[\da-f]{6}00|transparent)$/i.test(figure.color),
  );
  for (const { figure } of unseen.slice(0, MOST_MARKS)) sketch.path(outlineOf(figure), COLORS.faint);
  const labelled = bare.filter(
    ({ node, figure }) =>
      (node.name ?? node.type) && Math.max(figure.width, figure.height) >= LABEL.leastNodeSize * pixel,
  );
  if (showsLabels && labelled.length <= MOST_MARKS) for (const placed of labelled) drawLabel(sketch, placed, pixel);
  // The frame of handles is outline enough for one node.
  for (const { figure } of selected.length > 1 || selectionBox ? selected : []) {
    if (selected.length <= MOST_MARKS) sketch.path(outlineOf(figure), COLORS.selection);
    else if (isInside(figure, visible))
      sketch.box(figure.x - 2 * pixel, figure.y - 2 * pixel, 4 * pixel, 4 * pixel, COLORS.selection);
  }
}

/** A hidden node is drawn faintly, so that it can be found. */
function drawNodes(painter: Painter, { project, scene, layout, view, behaviors, providers }: NodePicture): void {
  const stage: Stage = {
    project,
    surface: painter.surface,
    background: backgroundOf(project, scene),
    nodes: layout.parts.map(({ figure }) => figure),
    behaviorsOf: ({ node }: SceneFigure) => behaviorsOf(project, node, behaviors),
    get: ({ node }: SceneFigure, setting) => settingOf(project, node, setting),
    lookThrough: () => painter.lookThrough(view),
    draw(figure: SceneFigure, changes) {
      const changed = changes ? { ...figure, ...changes } : figure;
      const opacity = changed.visible ? clamp(changed.opacity, HIDDEN_OPACITY, 1) : HIDDEN_OPACITY;
      painter.figure(
        opacity === changed.opacity ? changed : { ...changed, opacity },
        drawingOf(project, figure.node, behaviors),
      );
    },
  };
  compose(
    stage,
    stage.nodes,
    providers.filter((provider) => 'compose' in provider),
  );
}

/** Draws the nodes alone, on a clear canvas. */
export function drawFigures(painter: Painter, picture: NodePicture): void {
  const { view, project } = picture;
  painter.fit();
  const options = {
    view,
    screen: screenOf(project),
    background: 'transparent',
    clipped: false,
    assets: project.assets,
  };
  painter.paint(options, () => drawNodes(painter, picture));
}

export function drawScene(painter: Painter, picture: Picture): void {
  const { project, scene, view, selected, gridSize, selectionBox } = picture;
  const { sketch } = painter;
  const screen = screenOf(project);
  const visible = visibleBox(view, picture.stage);
  const pixel = 1 / view.scale;
  painter.fit();
  painter.paint(
    { view, screen, background: backgroundOf(project, scene), clipped: false, assets: project.assets },
    () => {
      if (gridSize !== undefined) drawGrid(sketch, visible, gridSize, pixel);
      sketch.path(cornersOf({ left: 0, top: 0, right: screen.width, bottom: screen.height }), COLORS.faint);
      drawNodes(painter, picture);
      drawMarks(sketch, picture, visible, pixel);
      for (const { radius, line } of picture.guides) {
        if (radius !== undefined && selected[0]) sketch.circle(selected[0].figure, radius, COLORS.faintGuide);
        if (line) sketch.path(line, COLORS.guide);
      }
      if (!selectionBox) return;
      const { left, top, right, bottom } = selectionBox;
      sketch.box(left, top, right - left, bottom - top, COLORS.selectionFill);
      sketch.path(cornersOf(selectionBox), COLORS.selection);
    },
  );
}
