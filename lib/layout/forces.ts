import type { Disc } from './geometry';

// A force layout of discs. A map runs it once for every chapter, so it is a plain loop over pairs: for a few hundred
// discs that needs no quadtree, and it can pause between rounds.

export interface Body extends Disc {
  /** How freely it moves, from 0 to 1. */
  heat: number;
}

export interface Spring {
  one: Body;
  other: Body;
  strength: number;
}

export interface Field {
  /** The share of the area that the discs would cover without springs. */
  density: number;
  /** Above 1, the whole is wider than it is tall. */
  flatness: number;
}

/** The radius of a disc whose mass is 1. */
const UNIT = 25;
const SLACK = 14;
const LONGEST_STEP = 40;
const MOST_PARTINGS = 60;

interface Particle extends Body {
  mass: number;
  /** Dividing by it keeps a hub with many springs from overshooting. */
  stiffness: number;
  forceX: number;
  forceY: number;
}

/** Pushes overlapping discs apart. Returns the factor by which the worst pair was too close. */
function part(particles: readonly Particle[], allowance: number): number {
  let worst = 1;
  for (let index = 0; index < particles.length; index++) {
    const one = particles[index] as Particle;
    for (let next = index + 1; next < particles.length; next++) {
      const other = particles[next] as Particle;
      const touch = one.radius + other.radius;
      const dx = other.x - one.x || 0.01;
      if (dx > touch || dx < -touch) continue;
      const dy = other.y - one.y;
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance >= touch) continue;
      worst = Math.max(worst, touch / distance);
      const push = (allowance * (touch - distance)) / distance / (one.mass + other.mass);
      one.x -= dx * push * other.mass;
      one.y -= dy * push * other.mass;
      other.x += dx * push * one.mass;
      other.y += dy * push * one.mass;
    }
  }
  return worst;
}

function repel(particles: readonly Particle[], charge: number): void {
  for (let index = 0; index < particles.length; index++) {
    const one = particles[index] as Particle;
    for (let next = index + 1; next < particles.length; next++) {
      const other = particles[next] as Particle;
      const dx = other.x - one.x;
      const dy = other.y - one.y;
      const force = (charge * one.mass * other.mass) / (dx * dx + dy * dy + UNIT * UNIT);
      one.forceX -= dx * force;
      one.forceY -= dy * force;
      other.forceX += dx * force;
      other.forceY += dy * force;
    }
  }
}

/** Moves the bodies towards rest about the origin, and leaves none overlapping by more than a twentieth. */
export function* relax(bodies: Body[], springs: readonly Spring[], field: Field, rounds: number): Generator<void> {
  const particles = bodies.map(({ x, y, radius, heat }): Particle => {
    const mass = (radius / UNIT) ** 2;
    return { x, y, radius, heat, mass, stiffness: 3 * mass, forceX: 0, forceY: 0 };
  });
  const particleOf = new Map(bodies.map((body, index) => [body, particles[index] as Particle]));
  const links = springs.flatMap(({ strength, ...ends }) => {
    const [one, other] = [particleOf.get(ends.one), particleOf.get(ends.other)];
    if (!one || !other) return [];
    one.stiffness += strength;
    other.stiffness += strength;
    return { one, other, strength };
  });

  for (let round = 0; round < rounds; round++) {
    for (const particle of particles) {
      // The large are drawn in harder, and so end up in the middle.
      const gravity = particle.mass * Math.min(1.8, Math.max(0.8, particle.mass));
      particle.forceX = (-gravity * particle.x) / field.flatness;
      particle.forceY = -gravity * particle.y * field.flatness;
    }
    repel(particles, (UNIT * UNIT) / field.density);
    for (const { one, other, strength } of links) {
      const dx = other.x - one.x;
      const dy = other.y - one.y;
      const force = strength * Math.max(0, 1 - (one.radius + other.radius + SLACK) / Math.sqrt(dx * dx + dy * dy));
      one.forceX += dx * force;
      one.forceY += dy * force;
      other.forceX -= dx * force;
      other.forceY -= dy * force;
    }
    const cooling = (1 - round / rounds) ** 2;
    for (const particle of particles) {
      const { forceX, forceY, stiffness, heat } = particle;
      const step = heat * cooling * Math.min(1 / stiffness, LONGEST_STEP / Math.sqrt(forceX ** 2 + forceY ** 2));
      particle.x += forceX * step;
      particle.y += forceY * step;
    }
    // Early on they may slip past one another.
    part(particles, 1 - 0.8 * cooling);
    yield;
  }
  for (let round = 0; round < MOST_PARTINGS && part(particles, 1.3) > 1.02; round++) yield;
  const worst = part(particles, 0);
  const growth = worst > 1.05 ? worst : 1;
  particles.forEach(({ x, y }, index) => Object.assign(bodies[index] ?? {}, { x: x * growth, y: y * growth }));
}
