import { useFeatureConfig } from "@front-commerce/core/react";

export default function AskUs({ product }) {
  return <p>{`${useFeatureConfig("ProductPage").label} ${product.name}`}</p>;
}
