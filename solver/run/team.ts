/** What each process brought to a meeting, in the same order for all, and which of them this one is. */
export interface Meeting<News> {
  news: News[];
  place: number;
}

export type Meet = <News>(news: News) => Promise<Meeting<News>>;

/** The processes that came to the last meeting, or all before the first, and this one's place among them. */
export class Team {
  size: number;
  place: number;
  private readonly link: Meet | undefined;

  /** Without a `link` the process works alone. */
  constructor(link?: Meet, size = 1, place = 0) {
    [this.link, this.size, this.place] = link ? [link, size, place] : [link, 1, 0];
  }

  /** Waits for the others, and swaps plain data with them. One that has died or hung is left out. */
  async meet<News>(own: News): Promise<News[]> {
    const { news, place } = (await this.link?.(own)) ?? { news: [own], place: 0 };
    [this.size, this.place] = [news.length, place];
    return news;
  }
}
