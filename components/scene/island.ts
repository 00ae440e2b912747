// The page's half of the island, which is one download. The half that draws is in renderer/.
export { RingsScene } from './rings/rings-scene';
export { openSurface } from './surface';
