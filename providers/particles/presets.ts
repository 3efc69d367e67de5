import type { Preset } from '../../engine/index.ts';

export const PRESETS: Record<string, Preset> = {
  fire: {
    properties: { color: '#ffd24a' },
    settings: { rate: 70, lifetime: 0.9, speed: 70, spread: 50, gravity: -90, size: 26, endSize: 4, middleColor: '#ff5a1f', endColor: '#7f1d1d', glows: true, soft: true },
  },
  smoke: {
    properties: { color: '#9ca3afaa' },
    settings: { rate: 14, lifetime: 2.6, speed: 50, spread: 30, gravity: -8, size: 18, endSize: 80, endColor: '#4b556344', soft: true },
  },
  sparks: {
    properties: { color: '#fff7c2' },
    settings: { rate: 60, lifetime: 0.7, speed: 260, spread: 110, gravity: 600, size: 4, endSize: 1, endColor: '#f97316', variety: 0.7, glows: true },
  },
  explosion: {
    properties: { color: '#fff3b0' },
    settings: { rate: 0, burst: 70, oneShot: true, lifetime: 0.7, speed: 380, drag: 4, size: 34, endSize: 10, middleColor: '#f97316', endColor: '#450a0a', variety: 0.8, glows: true, soft: true },
  },
  magic: {
    properties: { color: '#67e8f9' },
    settings: { rate: 30, lifetime: 1.4, speed: 45, gravity: -30, size: 12, endSize: 0, endColor: '#d946ef', fromBox: true, glows: true, soft: true },
  },
  rain: {
    properties: { color: '#93c5fd' },
    settings: { rate: 160, lifetime: 1.2, speed: 620, direction: 98, spread: 2, size: 2, endSize: 2, trail: 0.03, variety: 0.2, fromBox: true },
  },
  snow: {
    properties: { color: '#ffffff' },
    settings: { rate: 30, lifetime: 9, speed: 70, direction: 90, spread: 40, size: 5, endSize: 4, fromBox: true },
  },
};
