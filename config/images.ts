import type { ImagesConfig } from "devanture/media";

const config = {
  defaultBgColor: "FFFFFF",
  presets: {
    // The default theme's presets.
    card: { width: 360, height: 450, bgColors: [], sizes: [0.5, 1, 1.5, 2] },
    product: { width: 640, height: 800, bgColors: [], sizes: [0.5, 0.75, 1, 1.5, 2] },
    productThumb: { width: 80, height: 100, bgColors: [], sizes: [1, 2] },
    zoom: { width: 1600, placeholderHeight: 2000, bgColors: [], sizes: [1] },
    hero: { width: 1280, height: 640, bgColors: [], sizes: [0.5, 1, 1.5, 2] },
    content: { width: 1280, placeholderHeight: 720, bgColors: [], sizes: [0.25, 0.5, 1, 1.5] },

    // The presets that existing themes and extensions expect.
    swatch: { width: 26, height: 26, bgColors: [] },
    thumbnail: { width: 50, height: 50, bgColors: [] },
    small: { width: 136, height: 168, bgColors: [] },
    galleryPreview: { width: 136, height: 136, bgColors: [] },
    medium: { width: 474, height: 474, bgColors: [] },
    large: { width: 1100, height: 1100, bgColors: [] },
    newsletter: { width: 1280, height: 242, bgColors: [] },
    carousel: { width: 1280, height: 600, bgColors: [] },
    pushBlock: { width: 284, height: 354, bgColors: [] },
    pushBlockWide: { width: 568, height: 354, bgColors: [] },
    cartPreview: { width: 50, height: 50, bgColors: [] },
    wishlistPreview: { width: 50, height: 50, bgColors: [] },
    zoomable: { width: 1100, height: 1100, bgColors: [], sizes: [2] },
  },
  originalPresetCode: "original",
  warm: ["card", "product", "productThumb"],
} satisfies ImagesConfig;

export const { defaultBgColor, presets, originalPresetCode } = config;
export default config;
