import type { ImageFieldImage } from "@prismicio/client";
import type { FieldTransformer, TransformContext } from "./field-transformer";

/** As a GraphQL `String`, it is its path, which is empty when the editor gave no image. */
export class ImageView {
  readonly url: string;
  readonly alt: string | null;
  readonly copyright: string | null;
  readonly dimensions: { width: number; height: number } | null;

  constructor(url: string, { alt, copyright, dimensions }: ImageFieldImage) {
    this.url = url;
    this.alt = alt ?? null;
    this.copyright = copyright ?? null;
    this.dimensions = dimensions ?? null;
  }

  toString(): string {
    return this.url;
  }

  toJSON(): string {
    return this.url;
  }
}

/** The main view, which also holds every view by its name. */
export type ImageViews = ImageView & { main: ImageView } & Record<string, ImageView>;

const NOT_VIEWS = new Set(["dimensions", "edit"]);

async function viewOf(image: ImageFieldImage, context: TransformContext): Promise<ImageView> {
  return new ImageView(image.url ? await context.imagePath(image.url) : "", image);
}

export class ImageTransformer implements FieldTransformer {
  async transform(
    value: ImageFieldImage | null | undefined,
    context: TransformContext,
  ): Promise<ImageViews> {
    const image = value ?? {};
    const views: Record<string, ImageView> = {};
    for (const [name, view] of Object.entries(image)) {
      const isView = typeof view === "object" && view !== null && !NOT_VIEWS.has(name);
      if (isView) views[name] = await viewOf(view, context);
    }
    const main = await viewOf(image, context);
    return Object.assign(new ImageView(main.url, image), views, { main });
  }
}
