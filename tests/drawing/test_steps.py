from tests.picture.faults import faults_of
from zerogui.drawing.steps import ShownListing, listing_picture, timeline_picture
from zerogui.picture.room import Room
from zerogui.picture.shapes import Bars
from zerogui.scenario.scenario import worked_example
from zerogui.session.moment import view_of

FIRST = view_of(worked_example())


def test_the_listing_marks_its_current_line_and_the_timeline_its_call():
    room = Room(600, 300)
    for moment in map(FIRST.at, FIRST.stops):
        listing = ShownListing(moment.listing, moment.cursor.step.line)
        picture = listing_picture(listing, room)
        assert not list(faults_of(picture, room))
        (bold,) = (cell.text for cell in picture.cells if cell.style.bold)
        assert bold == next(each.text for each in moment.listing if each.name == listing.current)

        timeline = timeline_picture(moment, Room(3000, 32))
        (cursor,) = (shape.boxes[0][0] for shape in timeline.shapes if isinstance(shape, Bars))
        (call,) = (cell.text for cell in timeline.cells if cell.x <= cursor <= cell.right)
        assert call == moment.place.split(" › ")[-1]
