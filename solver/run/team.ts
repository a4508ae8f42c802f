/** What each process brought to a meeting, in the same order for all, and which of them this one is. */
export interface Meeting<News> {
  news: News[];
  place: number;
}

export type Meet = <News>(news: News) => Promise<Meeting<News>>;

/** A row of numbers for each process, which the others can read at any time. */
export interface Board {
  write(row: Int32Array): void;
  /** The other processes' rows, each of this length. One that was never written is all zeros. */
  read(length: number): Int32Array[];
}

/** How a process reaches the others. Without `meet` it works alone. */
export interface Ties {
  meet?: Meet;
  board?: Board;
}

/** The processes that came to the last meeting, or all before the first, and this one's place among them. */
export class Team {
  size: number;
  place: number;
  private meetings = 0;
  private readonly ties: Ties;

  constructor(ties: Ties = {}, size = 1, place = 0) {
    [this.ties, this.size, this.place] = ties.meet ? [ties, size, place] : [ties, 1, 0];
  }

  get hasBoard(): boolean {
    return this.size > 1 && Boolean(this.ties.board);
  }

  /** Waits for the others, and swaps plain data with them. One that has died or hung is left out. */
  async meet<News>(own: News): Promise<News[]> {
    const { news, place } = (await this.ties.meet?.(own)) ?? { news: [own], place: 0 };
    [this.size, this.place] = [news.length, place];
    this.meetings++;
    return news;
  }

  /** Shows the others some whole numbers until the next meeting, in place of the last. It waits for no one. */
  post(numbers: readonly number[]): void {
    if (this.hasBoard) this.ties.board?.write(Int32Array.from([...numbers, this.meetings]));
  }

  /** What the others have posted since the last meeting. All posts of a run must be of this `length`. */
  posted(length: number): Int32Array[] {
    const rows = (this.hasBoard && this.ties.board?.read(length + 1)) || [];
    return rows.filter((row) => row[length] === this.meetings).map((row) => row.subarray(0, length));
  }
}
