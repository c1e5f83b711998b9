import DefaultWysiwyg from "theme/modules/Wysiwyg/DefaultWysiwyg";

const defaultComponentsMap = {
  h2: ({ children, ...props }) => (
    <h2 {...props} className="bulletin-title">
      {children}
    </h2>
  ),
  // It throws when there is no such product.
  "product-name": (props) => <strong>{props.data.product.name}</strong>,
};

export default function BulletinWysiwyg(props) {
  return <DefaultWysiwyg {...props} componentsMap={defaultComponentsMap} />;
}
