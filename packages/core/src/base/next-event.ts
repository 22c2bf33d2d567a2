/** Lets any number of callers wait for the next time that something happens. */
export class NextEvent {
  private waiting: (() => void)[] = []

  wait(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  announce(): void {
    if (this.waiting.length > 0) for (const resolve of this.waiting.splice(0)) resolve()
  }
}
