const HelpLayout = ({ children }) => <section aria-label="Help">{children}</section>;

export default HelpLayout;
