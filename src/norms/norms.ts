export interface Norms {
  edition: string;
}
