import { playsheet } from 'playsheet/vite';
import { defineConfig } from 'vite';
import { effects } from './effects.ts';

export default defineConfig({ plugins: [playsheet({ providers: [effects] })] });
