import Style from "theme/modules/Wysiwyg/Style";

function Quote({ data, children }) {
  return (
    <figure className="quote">
      <Style rootSelector="#html-body">{"#html-body .quote { color: rgb(0, 0, 128); }"}</Style>
      <blockquote>{children}</blockquote>
      {data && (
        <figcaption>
          {data.author}, {data.appearance}
        </figcaption>
      )}
    </figure>
  );
}

export default { quote: Quote, divider: () => <hr className="own-divider" /> };
