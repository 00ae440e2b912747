import type { Line, RingsPicture } from '@/lib/views/rings-picture';
import { turnBy, type SelectionStore } from '@/components/rings/selection-store';
import type { StageBox } from '@/components/rings/use-stage-box';
import { overflows } from '@/lib/layout/places';
import type { Frame } from '../scheduler';
import { Session, type SceneHooks } from '../session';
import type { Surface } from '../surface';
import { Choreography } from './choreography';
import type { Person, RingsMoment } from './moment';

const TURN_EVERY_MS = 5000;
const NO_LINES: readonly Line[] = [];

/** What the page wants shown. */
export interface RingsContent {
  box: StageBox;
  picture?: RingsPicture;
  pointedLine?: Line;
  isMoving: boolean;
}

const peopleOf = (picture?: RingsPicture): Person[] =>
  picture
    ? [...picture.layout.outer, ...[...picture.layout.near].reverse()].flatMap((figure) => {
        const sitter = picture.sitters.get(figure.id);
        return sitter ? [{ figure, sitter }] : [];
      })
    : [];

/** The rings on the canvas. It follows the selection, and works out each frame's moment. */
export class RingsScene {
  private readonly session: Session;
  private readonly moves: Choreography;
  private readonly unsubscribe: () => void;
  private content?: RingsContent;
  private people: Person[] = [];
  private isDrawn = false;
  private areLinksMoved = false;
  private turning?: ReturnType<typeof setInterval>;

  constructor(
    surface: Surface,
    private readonly stage: HTMLElement,
    private readonly store: SelectionStore,
    { onState, onFault }: SceneHooks,
  ) {
    this.session = new Session(surface, 'rings', stage, {
      moment: (frame) => this.moment(frame),
      onState: (state) => {
        this.isDrawn = state !== 'still';
        if (state !== 'live') this.moveLinks(false);
        onState(state);
      },
      onDrawn: () => this.moves.enter(),
      onFault,
    });
    this.moves = new Choreography(this.session.scheduler);
    this.unsubscribe = store.subscribe(({ turn, hovered, selected }, last) => {
      if (turn !== last.turn && selected === last.selected) this.moves.turnTo(turn);
      if (hovered !== last.hovered) this.moves.hover(hovered);
    });
  }

  show(content: RingsContent): void {
    const [{ picture, isMoving }, before] = [content, this.content];
    this.content = content;
    if (isMoving !== before?.isMoving) this.session.setMoving(isMoving);
    this.session.scheduler.requestFrame();
    if (picture === before?.picture) return;
    const leaving = peopleOf(before?.picture).filter(({ sitter }) => picture?.sitters.has(sitter.id) === false);
    this.people = [...leaving, ...peopleOf(picture)];
    clearInterval(this.turning);
    if (!picture) return;
    const { layout } = picture;
    this.moves.show(layout, this.store.getState().turn, !this.isDrawn);
    if (overflows(layout.track, layout.outer.length)) this.turning = setInterval(() => this.turn(), TURN_EVERY_MS);
  }

  end(): void {
    clearInterval(this.turning);
    this.unsubscribe();
    this.session.end();
  }

  private turn(): void {
    const { hovered, turn } = this.store.getState();
    const isHeld = hovered !== undefined || !Number.isInteger(turn) || this.stage.querySelector('a:focus-visible');
    if (this.session.scheduler.isAwake && !isHeld) turnBy(this.store, 1);
  }

  private moment({ time }: Frame): RingsMoment | undefined {
    const { content, people, moves } = this;
    if (!content) return undefined;
    this.moveLinks(moves.isMovingAnyone && this.isDrawn);
    return {
      view: 'rings',
      stage: content.box,
      people,
      lines: content.picture?.lines ?? NO_LINES,
      pointedLine: content.pointedLine,
      poses: moves.poses,
      lights: moves.lights,
      lineShare: moves.progress('lines'),
      labelShare: moves.progress('labels'),
      time,
      entry: moves.entry,
    };
  }

  /** The still's links stay on top as targets, so they follow their avatars through a move. At rest, CSS places them. */
  private moveLinks(isFollowing: boolean): void {
    if (!isFollowing && !this.areLinksMoved) return;
    this.areLinksMoved = isFollowing;
    const radii = new Map(this.people.map(({ figure }) => [figure.id, figure.radius]));
    const pixels = (length: number): string => `${Math.round(length * (this.content?.box.scale ?? 1) * 10) / 10}px`;
    for (const { style, dataset } of this.stage.querySelectorAll<HTMLElement>('a[data-ring]')) {
      const id = dataset.character ?? '';
      const pose = isFollowing ? this.moves.poses.get(id) : undefined;
      style.translate = pose ? `${pixels(pose.x)} ${pixels(pose.y)}` : '';
      // One that is still fading in can already be tapped, at its full size.
      const size = pose?.alpha === 1 ? pose.radius / (radii.get(id) ?? pose.radius) : 1;
      style.scale = Math.abs(size - 1) < 0.01 ? '' : size.toFixed(2);
    }
  }
}
