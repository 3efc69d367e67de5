import { png } from '../../godot/testing/files.ts';
import { findAmong } from '../../paths.ts';
import { importTiledMap } from '../import.ts';

export const NEW_PROJECT = { playsheet: 1 };
export const TILES = { 't.png': png(48, 16) };

/** Imports a map with some files, which are given by their paths. */
export function importMap(content, files = {}, into = NEW_PROJECT, name = 'Cave.tmx') {
  const given = Object.entries(files).map(([path, bytes]) => ({ name: path, content: bytes }));
  const tiledProject = given.find((file) => file.name.endsWith('.tiled-project'));
  return importTiledMap(into, { name, content }, { find: findAmong(given), tiledProject });
}

/** A map of two by two cells of 16 pixels, with the three tiles of `t.png`. Later attributes replace the usual ones. */
export function tmx(layers, { map = {}, set = {}, tiles = '' } = {}) {
  const written = (attributes) =>
    Object.entries(attributes)
      .map(([key, value]) => `${key}="${String(value)}"`)
      .join(' ');
  return `<map ${written({ orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, ...map })}>
    <tileset ${written({ firstgid: 1, name: 't', tilewidth: 16, tileheight: 16, ...set })}><image source="t.png"/>${tiles}</tileset>
    ${layers}</map>`;
}

export const layer = (cells, attributes = '', inside = '') =>
  `<layer id="1" name="Map" ${attributes}>${inside}<data encoding="csv">${cells}</data></layer>`;
export const objects = (inside, attributes = '') => `<objectgroup ${attributes}>${inside}</objectgroup>`;
export const property = (name, value, type = 'string') => `<property name="${name}" type="${type}" value="${value}"/>`;
export const properties = (...all) => `<properties>${all.join('')}</properties>`;
export const SOLID = properties(property('solid', true, 'bool'));
