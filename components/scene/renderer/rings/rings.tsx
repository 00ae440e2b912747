import type { ReactNode } from 'react';
import type { RingsMoment } from '../../rings/moment';
import { useMoment } from '../frame-loop';
import { Sky } from '../sky/sky';
import { Space } from '../space';
import { Avatar } from './avatar';
import { Spoke } from './spoke';

/** In design units about the centre. */
function Rings(): ReactNode {
  const { origin, scale } = useMoment(({ stage }: RingsMoment) => stage);
  const lines = useMoment(({ lines }: RingsMoment) => lines);
  const pointedLine = useMoment(({ pointedLine }: RingsMoment) => pointedLine);
  const people = useMoment(({ people }: RingsMoment) => people);
  return (
    <Space {...origin} scale={scale}>
      {lines.map((line) => (
        <Spoke key={line.id} line={line} />
      ))}
      {pointedLine && <Spoke key={pointedLine.id} line={pointedLine} isPointed />}
      {people.map((person) => (
        <Avatar key={person.sitter.id} {...person} />
      ))}
    </Space>
  );
}

export function RingsInTheSky(): ReactNode {
  return (
    <>
      <Sky />
      <Rings />
    </>
  );
}
