export { NodeIcon, type Looks } from '../../core/pictures/node-icon.tsx';
