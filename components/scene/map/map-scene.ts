import { Easing } from '@tweenjs/tween.js';
import type { Disc, Point } from '@/lib/layout/geometry';
import { fitCamera, mix, moveCamera, toStage, type Camera, type Move } from '@/lib/layout/map-camera';
import type { MapPicture } from '@/lib/views/map-picture';
import { Session, type SceneHooks } from '../session';
import type { Surface } from '../surface';
import { listen, type MapInput } from './input';
import { discNow, groupKey, personAt, sight, spotlightOn, type MapMoment } from './moment';

const MS = { camera: 280, dimming: 140, change: 600, glide: 420 };
/** How near to the stage's edge someone with the focus may be. */
const EDGE = 70;

export interface MapHooks extends SceneHooks {
  onChoose(id: string): void;
}

type Motion = 'camera' | 'dimming' | 'progress' | 'gathering';

/** The map on the canvas. It draws a frame when something has changed, and none otherwise. */
export class MapScene implements MapInput {
  private readonly session: Session;
  private readonly ended = new AbortController();
  private readonly resizing = new ResizeObserver(() => this.resize());
  private readonly motions = new Map<Motion, () => void>();
  private box = { width: 0, height: 0, pixelRatio: 1 };
  /** The page's own map, whose bounds hold while earlier ones are played. */
  private home?: { map: MapPicture; selected?: string };
  private moment?: MapMoment;
  /** Where the camera is bound for. Absent while it shows the whole map. */
  private goal?: Camera;
  private pointedId?: string;

  constructor(
    surface: Surface,
    private readonly stage: HTMLElement,
    private readonly hooks: MapHooks,
  ) {
    this.session = new Session(surface, 'map', stage, { ...hooks, moment: () => this.advance() });
    listen(stage, this, this.ended.signal);
  }

  /** The first call starts the drawing. */
  show(map: MapPicture, selected?: string): void {
    const isFirst = !this.home;
    const isSame = JSON.stringify(map.people) === JSON.stringify(this.home?.map.people);
    this.home = { map, selected };
    if (!isFirst) {
      this.preview(map, isSame ? 0 : MS.change);
      if (!isSame && this.goal) this.move({}, true);
      else if (!isSame) this.fit();
      return;
    }
    this.resizing.observe(this.stage);
  }

  /** Turns into another chapter's map, or back into the page's own. */
  preview(map = this.home?.map, ms = 0): void {
    const { moment } = this;
    if (!moment || !map) return;
    const discs: [string, Disc][] = [
      ...moment.map.people.map((person): [string, Disc] => [person.id, person]),
      ...moment.map.groups.map((group): [string, Disc] => [groupKey(group.name), group]),
    ];
    moment.before = new Map(discs.map(([key, disc]) => [key, discNow(key, disc, moment)]));
    moment.map = map;
    moment.selected = spotlightOn(map, this.home?.selected);
    moment.pointed = spotlightOn(map, this.pointedId);
    if (!moment.pointed) this.animate('dimming', 0, () => (moment.dimming = 0));
    this.animate('progress', ms, (share) => (moment.progress = share));
  }

  move(move: Move, isAnimated = false): boolean {
    const { moment, home } = this;
    if (!moment || !home) return false;
    const from = (isAnimated && this.goal) || moment.camera;
    const to = moveCamera(from, move, home.map.bounds, this.box);
    this.fly((this.goal = to), isAnimated ? MS.camera : 0);
    return Math.hypot(to.x - from.x, to.y - from.y) > 0.5;
  }

  fit(): void {
    this.goal = undefined;
    if (this.home) this.fly(fitCamera(this.home.map.bounds, this.box), MS.camera);
  }

  idAt({ x, y }: Point, slack: number): string | undefined {
    return this.moment && personAt(sight({ ...this.moment }), x, y, slack)?.id;
  }

  point(id: string | undefined): void {
    const { moment } = this;
    if (!moment || id === this.pointedId || moment.gathering > 0) return;
    this.pointedId = id;
    const [spotlight, from] = [spotlightOn(moment.map, id), moment.dimming];
    moment.pointed = spotlight ?? moment.pointed;
    this.animate('dimming', MS.dimming, (share) => {
      moment.dimming = mix(from, spotlight ? 1 : 0, share);
      if (share === 1) moment.pointed = spotlight;
    });
  }

  reveal(id: string): void {
    const person = this.moment?.map.people.find((each) => each.id === id);
    if (!person || !this.goal) return;
    const [{ x, y }, { width, height }] = [toStage(person, this.goal), this.box];
    if (Math.min(x, y, width - x, height - y) < EDGE)
      this.move({ shift: { x: width / 2 - x, y: height / 2 - y } }, true);
  }

  choose(id: string): void {
    if (!this.moment?.gathering) this.hooks.onChoose(id);
  }

  /** Gathers someone and their closest ties into rings, and then calls `arrive`. */
  glide(id: string, arrive: () => void): void {
    const { moment } = this;
    if (!moment) return arrive();
    this.point(id);
    this.animate('gathering', MS.glide, (share) => {
      moment.gathering = share;
      if (share === 1) arrive();
    });
  }

  end(): void {
    this.ended.abort();
    this.resizing.disconnect();
    this.moment = undefined;
    this.session.end();
  }

  private resize(): void {
    const { width, height } = this.stage.getBoundingClientRect();
    if (!this.home || width === 0) return;
    const { map, selected } = this.home;
    const stage = (this.box = { width, height, pixelRatio: devicePixelRatio });
    const camera = this.goal ? moveCamera(this.goal, {}, map.bounds, stage) : fitCamera(map.bounds, stage);
    const atRest = { before: new Map(), progress: 1, dimming: 0, gathering: 0 };
    this.moment ??= { view: 'map', map, camera, stage, selected: spotlightOn(map, selected), ...atRest };
    this.moment.stage = stage;
    this.fly(camera, 0);
  }

  private fly(to: Camera, ms: number): void {
    const { moment } = this;
    if (!moment) return;
    const { x, y, scale } = moment.camera;
    this.animate('camera', ms, (share) => {
      moment.camera = { x: mix(x, to.x, share), y: mix(y, to.y, share), scale: mix(scale, to.scale, share) };
    });
  }

  /** Takes over from any motion of the same name. The scheduler runs only while there is one. */
  private animate(name: Motion, ms: number, update: (share: number) => void): void {
    const { scheduler } = this.session;
    this.motions.get(name)?.();
    this.motions.delete(name);
    scheduler.requestFrame();
    if (ms === 0 || matchMedia('(prefers-reduced-motion: reduce)').matches) return update(1);
    this.session.setMoving(true);
    let isOver = false;
    const step = (share: number): void => {
      if (isOver) return;
      isOver = share === 1;
      if (isOver) this.motions.delete(name);
      update(share);
    };
    const stop = scheduler.tween(ms, step, name === 'progress' ? Easing.Sinusoidal.InOut : Easing.Cubic.Out);
    if (!isOver) this.motions.set(name, stop);
  }

  /** Called for each frame. */
  private advance(): MapMoment | undefined {
    const { moment, home } = this;
    if (!moment || !home) return undefined;
    const { scheduler } = this.session;
    if (this.motions.size === 0 && scheduler.isAwake) this.session.setMoving(false);

    // The still's links follow as one layer, which costs no layout.
    const [fitted, { camera }] = [fitCamera(home.map.bounds, this.box), moment];
    const zoom = camera.scale / fitted.scale;
    const transform = `translate(${camera.x - fitted.x * zoom}px,${camera.y - fitted.y * zoom}px) scale(${zoom})`;
    this.stage.querySelector<HTMLElement>('[data-still]')?.style.setProperty('transform', transform);
    return moment;
  }
}
