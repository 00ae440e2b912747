// The page's and the canvas's. A device's own Chinese fonts come first, so that ours are fetched only where it has none.

export const SANS =
  "Inter,'Inter stand-in','PingFang SC','Microsoft YaHei','Noto Sans CJK SC','Noto Sans SC',sans-serif";
export const SERIF = "'Cormorant Garamond','Cormorant stand-in','Songti SC','Noto Serif CJK SC','Noto Serif SC',serif";
