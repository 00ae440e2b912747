import { useState, type ReactNode } from 'react';
import Cropper from 'react-easy-crop';
import { useWords } from '../words';
import type { Area } from './pictures';

const MOST_ZOOM = 8;

interface Props {
  url: string;
  isBusy: boolean;
  onCrop: (area?: Area) => void;
  onCancel: () => void;
}

export function Crop({ url, isBusy, onCrop, onCancel }: Props): ReactNode {
  const words = useWords();
  const [crop, setCrop] = useState({ x: 0, y: 0 });
  const [zoom, setZoom] = useState(1);
  const [area, setArea] = useState<Area>();
  return (
    <>
      <div className="crop">
        <Cropper
          image={url}
          aspect={1}
          cropShape="round"
          showGrid={false}
          keyboardStep={8}
          cropperProps={{ role: 'group', 'aria-label': words.cropHint }}
          {...{ crop, zoom }}
          maxZoom={MOST_ZOOM}
          onCropChange={setCrop}
          onZoomChange={setZoom}
          onCropComplete={(_, pixels) => setArea(pixels)}
        />
      </div>
      <p className="muted">{words.cropHint}</p>
      <div className="buttons">
        <label className="line grow">
          {words.zoom}
          <input
            type="range"
            min={1}
            max={MOST_ZOOM}
            step={0.05}
            value={zoom}
            onChange={({ target }) => setZoom(target.valueAsNumber)}
          />
        </label>
        <button className="button" onClick={onCancel}>
          {words.cancel}
        </button>
        <button className="button primary" disabled={isBusy} onClick={() => onCrop(area)}>
          {words.usePicture}
        </button>
      </div>
    </>
  );
}
