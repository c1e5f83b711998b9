import React from "react";

const FaqEntry = ({ entry }) => (
  <React.Fragment>
    <dt>{entry.question}</dt>
    <dd>{entry.answer}</dd>
  </React.Fragment>
);

export default FaqEntry;
