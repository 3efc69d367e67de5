import { imported, scene } from './files.ts';

export const ROOT = '[node name="Root" type="Node2D"]\n';
export const level = (nodes: string, resources = '', others = {}) =>
  imported({ 'level.tscn': scene(`${resources}\n${ROOT}${nodes}`), ...others });
export const external = (type: string, path: string) =>
  `[ext_resource type="${type}" path="res://${path}" id="${path}"]\n`;
export const BOX = '[sub_resource type="RectangleShape2D" id="box"]\nsize = Vector2(40, 20)\n';
export const shapeIn = (parent: string, more = '', name = 'Shape') =>
  `[node name="${name}" type="CollisionShape2D" parent="${parent}"]\nshape = SubResource("box")\n${more}\n`;
