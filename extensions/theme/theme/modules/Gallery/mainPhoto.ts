/** How a product's large photo is shown, so that what preloads it fetches that very file. */
const mainPhoto = {
  format: "product",
  sizes: "(min-width: 60rem) 600px, (min-width: 48rem) 50vw, 100vw",
};

export default mainPhoto;
