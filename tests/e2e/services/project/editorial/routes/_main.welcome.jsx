import { Image } from "@front-commerce/core/react";
import Wysiwyg from "theme/modules/Wysiwyg";
import { HomepageDocument } from "~/graphql/graphql";
import load from "../load";

export const loader = ({ context }) => load(context, HomepageDocument);

export default function Welcome({ loaderData: { homepage } }) {
  return (
    <div className="section">
      <h1>{homepage.title}</h1>
      <Image src={homepage.image} alt={homepage.imageAlt} format="hero" cover />
      <Image src={homepage.thumbnail} alt={homepage.thumbnailAlt} format="thumbnail" />
      <Wysiwyg content={homepage.text} />
    </div>
  );
}
