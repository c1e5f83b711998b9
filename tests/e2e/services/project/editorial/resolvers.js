export default {
  Query: {
    homepage(_root, _args, { loaders: { Prismic, Wysiwyg } }) {
      const { transformers } = Prismic;
      const fieldTransformers = {
        title: new transformers.TitleTransformer(),
        image: new transformers.ImageTransformer(),
        text: new transformers.RichtextToWysiwygTransformer(Wysiwyg),
        lastUpdate: new transformers.DateTransformer(),
      };
      return Prismic.loadSingle("homepage", { fieldTransformers });
    },

    article(_root, { slug }, { loaders: { Prismic, Wysiwyg } }) {
      const richText = new Prismic.transformers.RichtextToWysiwygTransformer(Wysiwyg);
      const fieldTransformers = { title: richText, content: richText };
      return Prismic.loadByUID("article", slug, { fieldTransformers });
    },

    async faqList(_root, { params }, { loaders: { Prismic, Wysiwyg } }) {
      const query = new Prismic.queries.ListQuery(10, params.page);
      query.type("faq").sortBy("document.last_publication_date", "asc");
      if (params.search) query.search(params.search);

      const link = new Prismic.transformers.LinkTransformer(["staging.example.com"]);
      const answer = new Prismic.transformers.RichtextToWysiwygTransformer(Wysiwyg, link);
      const { list } = await Prismic.loadList(query, { fieldTransformers: { answer, link } });
      return list;
    },
  },
  Homepage: {
    titleHtml: ({ title }) => title.html,
    imageAlt: ({ image }) => image.main.alt,
    thumbnail: ({ image }) => image.thumbnail,
    thumbnailAlt: ({ image }) => image.thumbnail.alt,
    year: ({ lastUpdate }) => lastUpdate.getUTCFullYear(),
  },
};
