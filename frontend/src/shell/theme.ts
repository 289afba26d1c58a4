import { Badge, Button, Card, type CSSVariablesResolver, createTheme, Modal, Table } from "@mantine/core";

export const theme = createTheme({
  primaryColor: "indigo",
  primaryShade: 8,
  defaultRadius: "md",
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  respectReducedMotion: true,
  headings: {
    fontWeight: "650",
    sizes: { h1: { fontSize: "1.6rem" }, h2: { fontSize: "1.1rem" }, h3: { fontSize: "0.95rem" } },
  },
  components: {
    Badge: Badge.extend({
      defaultProps: { variant: "light", radius: "sm", tt: "none", fw: 600, miw: "max-content", fz: "xs" },
    }),
    Button: Button.extend({
      vars: (_, { color, variant }) => ({
        root: color === "red" && !variant ? { "--button-bg": "#c92a2a", "--button-hover": "#b02020" } : {},
      }),
    }),
    Card: Card.extend({ defaultProps: { withBorder: true, padding: "lg" } }),
    Modal: Modal.extend({
      defaultProps: { closeButtonProps: { "aria-label": "Close" } },
      styles: { title: { fontWeight: 650 } },
    }),
    Table: Table.extend({ defaultProps: { verticalSpacing: "sm", horizontalSpacing: "md" } }),
  },
});

const INKS = {
  red: "#b02020",
  orange: "#a63a00",
  teal: "#066649",
  cyan: "#095c6b",
  blue: "#14548f",
  indigo: "#2b3fa0",
  grape: "#752489",
  green: "#1f6b2e",
  yellow: "#7a4f00",
};

/** Mantine's own shades are too pale for small text. */
export const colours: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": "#5c6570",
    "--mantine-color-error": "#c92a2a",
    "--mantine-color-placeholder": "#6b7480",
    ...Object.fromEntries(
      Object.entries(INKS).flatMap(([name, ink]) => [
        [`--mantine-color-${name}-9`, ink],
        [`--mantine-color-${name}-light-color`, ink],
      ]),
    ),
  },
  dark: {},
});
