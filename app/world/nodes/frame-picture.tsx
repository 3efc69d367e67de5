export { FramePicture } from '../../core/pictures/frame-picture.tsx';
