import { use, useState, type ReactNode } from 'react';
import { Portrait } from '@/components/character/portrait';
import type { Character } from '@/lib/book/book';
import { colorOf } from '@/lib/cast/face';
import { LooksContext } from '../parts/avatar';
import { Tabs, Tick } from '../parts/fields';
import { useWords } from '../words';
import { drawFace, HAIR_COLORS, SKIN_COLORS } from './draw-face';

const FACES = 18;

function Swatches<Name extends string>({
  colors,
  names,
  value,
  onChange,
}: {
  colors: Record<Name, string>;
  names: Record<Name, string>;
  value: Name;
  onChange: (name: Name) => void;
}): ReactNode {
  return (
    <div className="swatches">
      {(Object.keys(colors) as Name[]).map((name) => (
        <button
          key={name}
          aria-label={names[name]}
          title={names[name]}
          aria-pressed={name === value}
          style={{ background: `#${colors[name]}` }}
          onClick={() => onChange(name)}
        />
      ))}
    </div>
  );
}

interface Props {
  character: Character;
  isBusy: boolean;
  onChoose: (url: string) => void;
}

export function DrawnFaces({ character: { id, group, color }, isBusy, onChoose }: Props): ReactNode {
  const words = useWords();
  const { groups } = use(LooksContext);
  const [length, setLength] = useState<'long' | 'short'>('long');
  const [hair, setHair] = useState<keyof typeof HAIR_COLORS>('black');
  const [skin, setSkin] = useState<keyof typeof SKIN_COLORS>('pale');
  const [hasBeard, setBeard] = useState(false);
  const [hasGlasses, setGlasses] = useState(false);
  const [page, setPage] = useState(0);
  const faces = Array.from({ length: FACES }, (_, at) =>
    drawFace(`${id} ${page} ${at}`, page * FACES + at, { length, hair, skin, hasBeard, hasGlasses }),
  );
  return (
    <>
      <div className="section-head">
        <h3>{words.drawnFaces}</h3>
        <button className="link" onClick={() => setPage(page + 1)}>
          {words.otherFaces}
        </button>
      </div>
      <div className="face-options">
        <Tabs
          value={length}
          onChange={setLength}
          options={[
            ['long', words.longHair],
            ['short', words.shortHair],
          ]}
        />
        <Swatches colors={HAIR_COLORS} names={words.hairColors} value={hair} onChange={setHair} />
        <Swatches colors={SKIN_COLORS} names={words.skinColors} value={skin} onChange={setSkin} />
        <Tick label={words.beard} isOn={hasBeard} onChange={setBeard} />
        <Tick label={words.glasses} isOn={hasGlasses} onChange={setGlasses} />
      </div>
      <div className="faces">
        {faces.map((portrait, at) => (
          <button key={at} aria-label={words.face(at + 1)} disabled={isBusy} onClick={() => onChoose(portrait)}>
            <Portrait
              face={{ id, name: '', monogram: '', color: color ?? colorOf(id, group, groups), portrait }}
              isSubject
            />
          </button>
        ))}
      </div>
      <p className="muted">{words.facesCredit}</p>
    </>
  );
}
