# Every order of five letters
def shuffle(word: str, left: str) -> None:
    if left == "":
        print(word)
    for letter in left:
        shuffle(word + letter, left.replace(letter, ""))


shuffle("", "DELAY")
